/* Hyperscan behind JNI calls, so that JMH times it in the same run as the others. */
#include <hs/hs.h>
#include <jni.h>
#include <stdlib.h>
#include <string.h>

struct searcher {
  hs_database_t *database;
  hs_scratch_t *scratch;
};

static void fail(JNIEnv *env, const char *message) {
  (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/IllegalStateException"), message);
}

static int on_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *count) {
  ++*(jlong *)count;
  return 0;
}

/* The patterns lie end to end in a direct buffer. The searcher lives until the process ends. */
JNIEXPORT jlong JNICALL Java_dev_bodkin_benchmarks_Hyperscan_compile(
    JNIEnv *env, jclass type, jobject patterns, jintArray lengths, jboolean any_case, jboolean unicode) {
  jsize count = (*env)->GetArrayLength(env, lengths);
  jint *java_lengths = (*env)->GetIntArrayElements(env, lengths, NULL);
  const char **starts = calloc(count, sizeof *starts);
  size_t *sizes = calloc(count, sizeof *sizes);
  unsigned *ids = calloc(count, sizeof *ids);
  unsigned *flags = calloc(count, sizeof *flags);
  const char *next = (*env)->GetDirectBufferAddress(env, patterns);
  for (jsize i = 0; i < count; i++) {
    starts[i] = next;
    sizes[i] = java_lengths[i];
    ids[i] = i;
    flags[i] = (any_case ? HS_FLAG_CASELESS : 0) | (unicode ? HS_FLAG_UTF8 | HS_FLAG_UCP : 0);
    next += sizes[i];
  }
  struct searcher *searcher = calloc(1, sizeof *searcher);
  hs_compile_error_t *error;
  hs_error_t compiled = unicode
      ? hs_compile_multi(starts, flags, ids, count, HS_MODE_BLOCK, NULL, &searcher->database, &error)
      : hs_compile_lit_multi(starts, flags, ids, sizes, count, HS_MODE_BLOCK, NULL, &searcher->database, &error);
  if (compiled != HS_SUCCESS) {
    fail(env, error->message);
  } else if (hs_alloc_scratch(searcher->database, &searcher->scratch) != HS_SUCCESS) {
    fail(env, "Hyperscan has no scratch space");
  }
  (*env)->ReleaseIntArrayElements(env, lengths, java_lengths, JNI_ABORT);
  free(starts);
  free(sizes);
  free(ids);
  free(flags);
  return (jlong)searcher;
}

/* Scans the Java array in place: the same memory that Bodkin reads. */
JNIEXPORT jlong JNICALL Java_dev_bodkin_benchmarks_Hyperscan_count(
    JNIEnv *env, jclass type, jlong handle, jbyteArray text) {
  struct searcher *searcher = (struct searcher *)handle;
  jsize length = (*env)->GetArrayLength(env, text);
  jlong count = 0;
  char *bytes = (*env)->GetPrimitiveArrayCritical(env, text, NULL);
  hs_error_t result = hs_scan(searcher->database, bytes, length, 0, searcher->scratch, on_match, &count);
  (*env)->ReleasePrimitiveArrayCritical(env, text, bytes, JNI_ABORT);
  if (result != HS_SUCCESS) {
    fail(env, "Hyperscan could not scan");
  }
  return count;
}

/* The limit for any search: the C library reading all of the text, for a byte that UTF-8 never has. */
JNIEXPORT jlong JNICALL Java_dev_bodkin_benchmarks_Hyperscan_readAll(JNIEnv *env, jclass type, jbyteArray text) {
  jsize length = (*env)->GetArrayLength(env, text);
  char *bytes = (*env)->GetPrimitiveArrayCritical(env, text, NULL);
  const char *found = memchr(bytes, 0xFF, length);
  jlong read = found == NULL ? length : found - bytes;
  (*env)->ReleasePrimitiveArrayCritical(env, text, bytes, JNI_ABORT);
  return read;
}
