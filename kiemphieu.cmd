@echo off
rem Runs Kiemphieu from an unpacked archive, or from a checkout, which it builds if it has not been built.
setlocal
chcp 65001 >nul
rem The short form of this folder has no accents, which Java 17 and PostgreSQL cannot always read on Windows.
set "ROOT=%~sdp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --version >nul 2>&1
if errorlevel 1 goto nojava

set "JAR=%ROOT%launcher\launcher.jar"
if not exist "%ROOT%pom.xml" goto run
if "%~1"=="test" goto test
set "JAR=%ROOT%launcher\target\launcher.jar"
if exist "%JAR%" goto run
echo Building Kiemphieu. The first build downloads its libraries and takes a few minutes.
call mvn -B -ntp -q -f "%ROOT%pom.xml" -Dquick -Dmaven.test.skip=true -pl -system-tests package
if errorlevel 1 exit /b 1

:run
set "OPTIONS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms128m -Xmn24m -XX:MetaspaceSize=64m"
if "%~1"=="verify" set "OPTIONS=-XX:+UseParallelGC -XX:InitialRAMPercentage=5 -XX:-UseAdaptiveSizePolicy -XX:MaxTenuringThreshold=1 -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=400000 -XX:InlineSmallCode=500 -XX:PerMethodTrapLimit=0 -XX:PerBytecodeTrapLimit=0"
if "%~1"=="bench" set "OPTIONS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xms512m"
if "%~1"=="" goto clicked
"%JAVA%" %OPTIONS% %KIEMPHIEU_JAVA_OPTIONS_LAUNCHER% -Dfile.encoding=UTF-8 -jar "%JAR%" %*
exit /b %errorlevel%

:clicked
rem A double click starts the system, and keeps the window open so that a failure can be read.
"%JAVA%" %OPTIONS% %KIEMPHIEU_JAVA_OPTIONS_LAUNCHER% -Dfile.encoding=UTF-8 -jar "%JAR%" up
pause
exit /b

:test
call mvn -B -ntp -f "%ROOT%pom.xml" -Pdist verify
exit /b %errorlevel%

:nojava
echo Kiemphieu needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
if "%~1"=="" pause
exit /b 1
