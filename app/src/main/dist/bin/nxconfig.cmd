@echo off
rem Runs an installed nxconfig on Windows.
setlocal
set "NX_JAVA=java"
if defined JAVA_HOME set "NX_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%NX_JAVA%" goto missing) else (where /q java || goto missing)
"%NX_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar "%~dp0..\lib\nxconfig.jar" %*
exit /b %ERRORLEVEL%

:missing
echo nxconfig: Java 17 or later is needed: install it, or set JAVA_HOME 1>&2
exit /b 2
