@echo off
rem Runs Bodkin from the folder that this script was unpacked in. Needs Java 17 or newer.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" "@%~dp0..\libexec\jvm.options" -XX:+UseSerialGC -Dbodkin.launcher=0 %BODKIN_OPTS% -jar "%~dp0..\lib\bodkin.jar" %*
if %ERRORLEVEL% equ 9009 (
  echo bodkin: no Java found; install a JDK, 17 or newer, or set JAVA_HOME 1>&2
  exit /b 2
)
rem A JVM that cannot start exits 1, so Bodkin adds 100 to its own status.
if %ERRORLEVEL% equ 100 exit /b 0
if %ERRORLEVEL% equ 101 exit /b 1
exit /b 2
