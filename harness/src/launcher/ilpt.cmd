@echo off
rem Runs the command line on Windows. Start with: ilpt --help
rem
rem JAVA_HOME       the Java to use; otherwise java is taken from the PATH
rem ILPT_JAVA_OPTS  options for the JVM, separated by spaces, such as -Xmx16g
rem
rem Paths are expanded only in quotes and outside blocks, since they may hold ampersands and parentheses.
setlocal EnableExtensions DisableDelayedExpansion

for %%h in ("%~dp0..") do set "ilpt_home=%%~fh"
if not exist "%ilpt_home%\lib\jvm.options" goto no_home
if "%~1"=="-v" if "%~2"=="" goto own_version

for %%j in (java.exe) do set "ilpt_java=%%~$PATH:j"
if not defined JAVA_HOME goto chosen
set "ilpt_java=%JAVA_HOME:"=%\bin\java.exe"
:chosen
if not defined ilpt_java goto no_java
if not exist "%ilpt_java%" goto no_java

rem This prints a line such as: openjdk full version "17.0.15+6". It starts no JVM.
set "ilpt_version=17"
for /f "usebackq tokens=3,4" %%a in (`call "%%ilpt_java%%" -fullversion 2^>^&1`) do if "%%a"=="version" set "ilpt_version=%%~b"
for /f "delims=.+-" %%v in ("%ilpt_version%") do if %%v LSS 17 goto old_java

set "ilpt_cache="
if defined LOCALAPPDATA set "ilpt_cache=%LOCALAPPDATA%\ilpt\natives"

rem The default collector's barriers and background threads slow the sampler. The JVM refuses two collectors.
set "ilpt_given=- %ILPT_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "ilpt_given=%ilpt_given:"=%"
set "ilpt_collector=-XX:+UseParallelGC"
if not "%ilpt_given:+UseSerialGC=%"=="%ilpt_given%" set "ilpt_collector="
if not "%ilpt_given:+UseG1GC=%"=="%ilpt_given%" set "ilpt_collector="
if not "%ilpt_given:+UseZGC=%"=="%ilpt_given%" set "ilpt_collector="
if not "%ilpt_given:+UseShenandoahGC=%"=="%ilpt_given%" set "ilpt_collector="

set "ilpt_few_cores="
for %%n in (1 2) do if "%NUMBER_OF_PROCESSORS%"=="%%n" set ilpt_few_cores="@%ilpt_home%\lib\few-cores.options"

"%ilpt_java%" "@%ilpt_home%\lib\jvm.options" %ilpt_few_cores% %ilpt_collector% "-Dilpt.home=%ilpt_home%" "-Dilpt.cache=%ilpt_cache%" %ILPT_JAVA_OPTS% -cp "%ilpt_home%\lib\*" org.ilpt.harness.cli.Main %*
exit /b %ERRORLEVEL%

rem Pyomo gives this call five seconds, which a JVM on a busy machine can exceed.
:own_version
pushd "%ilpt_home%\lib"
for %%f in (ilpt-harness-*.jar) do set "ilpt_jar=%%~nf"
popd
echo ilpt %ilpt_jar:~13%
exit /b 0

:no_java
>&2 echo ilpt: cannot find java.exe; install Java 17 or later, or set JAVA_HOME to one
exit /b 2

:old_java
>&2 echo ilpt: "%ilpt_java%" is Java %ilpt_version%; install Java 17 or later, or set JAVA_HOME to one
exit /b 2

:no_home
>&2 echo ilpt: cannot find the rest of ilpt from "%ilpt_home%"; leave this script in its folder, and add that to the PATH
exit /b 2
