@echo off
rem The tickstone command of the installed app. The installer puts a copy in a folder that is on PATH.
setlocal
set "app=%~dp0..\..\Tickstone.exe"
if not exist "%app%" set "app=%LOCALAPPDATA%\Programs\tickstone\Tickstone.exe"
rem Tickstone prints UTF-8. chcp would use up the standard input, so it is given none.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul 2>&1
"%app%" --command-line -- %*
set "status=%errorlevel%"
chcp %page% <nul >nul 2>&1
exit /b %status%
