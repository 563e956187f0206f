package dev.bodkin.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.bodkin.ByteSearcher;
import dev.bodkin.TextSearcher;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.junit.jupiter.api.Test;

/** A searcher in a user's own job, with Kryo as Spark sets it up. */
class KryoTest {
  private final Kryo kryo = new KryoSerializer(new SparkConf()).newKryo();

  private <T> T copied(T searcher, Class<T> type) {
    Output out = new Output(1 << 16);
    kryo.writeObject(out, searcher);
    return kryo.readObject(new Input(out.toBytes()), type);
  }

  @Test
  void byDefaultTheFirstSearchNamesTheRemedy() {
    TextSearcher text = copied(TextSearcher.of("a"), TextSearcher.class);
    ByteSearcher bytes = copied(ByteSearcher.builder().add("a").build(), ByteSearcher.class);
    assertThatIllegalStateException()
        .isThrownBy(() -> text.contains("a"))
        .withMessageContaining(JavaSerializer.class.getName());
    assertThatIllegalStateException()
        .isThrownBy(() -> bytes.findAll(new byte[1]))
        .withMessageContaining(JavaSerializer.class.getName());
  }

  @Test
  void theRemedyWorks() {
    kryo.register(TextSearcher.class, new JavaSerializer());
    assertThat(copied(TextSearcher.of("a"), TextSearcher.class).count("banana")).isEqualTo(3);
  }
}
