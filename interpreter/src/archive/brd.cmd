@echo off
rem Runs brd on Windows. It needs Java 17 or later, in JAVA_HOME or on the PATH.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -XX:+UseCondCardMark -XX:MaxRecursiveInlineLevel=0 -XX:MaxRAMPercentage=75 %BRD_JAVA_OPTIONS% -jar "%~dp0lib\brd.jar" %*
exit /b %ERRORLEVEL%
