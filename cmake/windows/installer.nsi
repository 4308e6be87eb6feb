; Installs for one user, so it needs no administrator. ./package defines VERSION, STAGE, ICON, OUTPUT and REMOVALS.
; A 32-bit Windows must refuse the installer, as it would the programs.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
; A running Whorl holds its files. With "Ignore", setup would leave two versions mixed and report success.
AllowSkipFiles off
SetCompressor /SOLID lzma
Name "Whorl"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Whorl"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Whorl"
!define WORKSPACE_KEY "Software\Classes\Whorl.Workspace"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!include MUI2.nsh
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\whorl.exe"
!insertmacro MUI_PAGE_LICENSE "${STAGE}/licences/Whorl.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString WorkspaceType ${LANG_ENGLISH} "Whorl workspace"
LangString WorkspaceType ${LANG_GERMAN} "Whorl-Arbeitsbereich"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Whorl"
VIAddVersionKey /LANG=0 FileDescription "Whorl setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GNU General Public License, version 3 or later"

!macro AnnounceAssociations
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Whorl.lnk" "$INSTDIR\whorl.exe"

    WriteRegStr HKCU "Software\Classes\.whorl" "" "Whorl.Workspace"
    WriteRegStr HKCU "${WORKSPACE_KEY}" "" "$(WorkspaceType)"
    WriteRegStr HKCU "${WORKSPACE_KEY}\DefaultIcon" "" "$INSTDIR\whorl.exe,0"
    WriteRegStr HKCU "${WORKSPACE_KEY}\shell\open\command" "" '"$INSTDIR\whorl.exe" "%1"'
    !insertmacro AnnounceAssociations

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Whorl"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\whorl.exe"
    WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Whorl project"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; It removes only what was installed, by name: the user may have saved work in the same folder.
Section Uninstall
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Whorl.lnk"
    ReadRegStr $0 HKCU "Software\Classes\.whorl" ""
    StrCmp $0 "Whorl.Workspace" 0 +2
    DeleteRegKey HKCU "Software\Classes\.whorl"
    DeleteRegKey HKCU "${WORKSPACE_KEY}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !insertmacro AnnounceAssociations
SectionEnd
