; Installs for one user, so it needs no administrator. packaging/windows/pack gives NAME and VERSION.
Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include LogicLib.nsh
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Auricle"
!define CLASSES "Software\Classes"
!define MUI_ICON auricle.ico
!define MUI_UNICON auricle.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\auricle-gui.exe"

Name Auricle
BrandingText "Auricle ${VERSION}"
OutFile "${NAME}-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\Auricle"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Korean

LangString StillRunning ${LANG_ENGLISH} "Auricle is running. Close it, then try again."
LangString StillRunning ${LANG_KOREAN} "Auricle이 실행 중입니다. 종료한 뒤 다시 시도하십시오."
LangString Study ${LANG_ENGLISH} "Auricle study"
LangString Study ${LANG_KOREAN} "Auricle 연구"

; The file of a running program cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
    ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel 2
            Abort
        ${EndIf}
    ${Loop}
!macroend

!macro AnnounceAssociations
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro WaitUntilClosed auricle.exe
    !insertmacro WaitUntilClosed auricle-gui.exe
    ; Only the earlier version knows all of its own files.
    ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InstallLocation
    ${If} $0 == $INSTDIR
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "package/${NAME}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ; The folder in which the shortcut starts, and so where new studies are offered.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Auricle.lnk" "$INSTDIR\auricle-gui.exe"

    WriteRegStr HKCU "${CLASSES}\.auricle" "" Auricle.Study
    WriteRegStr HKCU "${CLASSES}\Auricle.Study" "" "$(Study)"
    WriteRegStr HKCU "${CLASSES}\Auricle.Study\DefaultIcon" "" "$INSTDIR\auricle-gui.exe,0"
    WriteRegStr HKCU "${CLASSES}\Auricle.Study\shell\open\command" "" '"$INSTDIR\auricle-gui.exe" "%1"'
    !insertmacro AnnounceAssociations

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Auricle
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\auricle-gui.exe,0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Auricle project"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; Studies and settings stay.
Section Uninstall
    !insertmacro WaitUntilClosed auricle.exe
    !insertmacro WaitUntilClosed auricle-gui.exe
    !include package/removals.nsh
    Delete "$SMPROGRAMS\Auricle.lnk"

    ReadRegStr $0 HKCU "${CLASSES}\.auricle" ""
    ${If} $0 == Auricle.Study
        DeleteRegKey HKCU "${CLASSES}\.auricle"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\Auricle.Study"
    !insertmacro AnnounceAssociations
    DeleteRegKey HKCU "${UNINSTALL_KEY}"

    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
SectionEnd
