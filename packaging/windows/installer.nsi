; Installs zerogui for one user, so it needs no administrator.
; release/windows.py defines BUNDLE, ICON, INSTALLER and VERSION.

; Wine without its 32-bit half runs only a 64-bit installer. Debian's NSIS can make one. The NSIS
; for Windows makes 32-bit installers, which every Windows runs.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif

!define WINDOW "$INSTDIR\zerogui-window.exe"
!define SHORTCUT "$SMPROGRAMS\zerogui.lnk"
!define CLASSES "Software\Classes"
!define APPS_ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\zerogui"

Name "zerogui ${VERSION}"
OutFile "${INSTALLER}"
BrandingText " "
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\zerogui"
InstallDirRegKey HKCU "${APPS_ENTRY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "zerogui"
VIAddVersionKey FileDescription "zerogui setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "See NOTICES.txt"

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "zerogui shows and debugs codes for deleted and inserted zeros.$\n$\n\
  It will be installed for you alone, with an entry in the Start menu. A double click on a \
  .zerogui or .lesson file will open it.$\n$\n\
  An earlier version is replaced. Your settings and your files stay."
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Windows lets nobody write to a program while it runs.
!macro RequireClosed program
  ${DoWhile} ${FileExists} "${program}"
    ClearErrors
    FileOpen $0 "${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
        "zerogui is running. Close it, then press Retry." /SD IDCANCEL IDRETRY`
      Abort "zerogui is running. Nothing was changed."
    ${EndIf}
  ${Loop}
!macroend

; Only our own files go, since the user may keep theirs in the same folder.
!macro RemoveProgram
  !insertmacro RequireClosed "${WINDOW}"
  !insertmacro RequireClosed "$INSTDIR\zerogui.exe"
  RMDir /r "$INSTDIR\_internal"
  Delete "${WINDOW}"
  Delete "$INSTDIR\zerogui.exe"
  Delete "$INSTDIR\NOTICES.txt"
!macroend

; A suffix that another program has taken stays with it, and gets zerogui under "Open with".
!macro AddFileType suffix kind
  WriteRegStr HKCU "${CLASSES}\zerogui.${kind}" "" "zerogui ${kind}"
  WriteRegStr HKCU "${CLASSES}\zerogui.${kind}\DefaultIcon" "" "${WINDOW},0"
  WriteRegStr HKCU "${CLASSES}\zerogui.${kind}\shell\open\command" "" '"${WINDOW}" "%1"'
  WriteRegStr HKCU "${CLASSES}\${suffix}\OpenWithProgids" "zerogui.${kind}" ""
  ReadRegStr $0 HKCR "${suffix}" ""
  ${If} $0 == ""
    WriteRegStr HKCU "${CLASSES}\${suffix}" "" "zerogui.${kind}"
  ${EndIf}
!macroend

!macro RemoveFileType suffix kind
  DeleteRegKey HKCU "${CLASSES}\zerogui.${kind}"
  DeleteRegValue HKCU "${CLASSES}\${suffix}\OpenWithProgids" "zerogui.${kind}"
  DeleteRegKey /ifempty HKCU "${CLASSES}\${suffix}\OpenWithProgids"
  ReadRegStr $0 HKCU "${CLASSES}\${suffix}" ""
  ${If} $0 == "zerogui.${kind}"
    DeleteRegValue HKCU "${CLASSES}\${suffix}" ""
  ${EndIf}
  DeleteRegKey /ifempty HKCU "${CLASSES}\${suffix}"
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${AtLeastBuild} 17763  ; version 1809, the oldest that Qt supports
  ${OrIfNot} ${RunningX64}
    MessageBox MB_ICONSTOP "zerogui needs 64-bit Windows 10, version 1809, or later." /SD IDOK
    Abort
  ${EndIf}
FunctionEnd

Section
  ${If} ${FileExists} "$INSTDIR\zerogui.exe"
    !insertmacro RemoveProgram  ; a library left by an earlier version could be loaded by this one
  ${EndIf}
  SetOutPath "$INSTDIR"
  File /r "${BUNDLE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  SetOutPath "$DOCUMENTS"  ; the shortcut starts here, and so does the first Save dialog
  CreateShortcut "${SHORTCUT}" "${WINDOW}"
  !insertmacro AddFileType ".zerogui" "scenario"
  !insertmacro AddFileType ".lesson" "lesson"
  ${RefreshShellIcons}

  WriteRegStr HKCU "${APPS_ENTRY}" DisplayName "zerogui"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayIcon "${WINDOW},0"
  WriteRegStr HKCU "${APPS_ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${APPS_ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${APPS_ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoRepair 1
  SectionGetSize 0 $0
  WriteRegDWORD HKCU "${APPS_ENTRY}" EstimatedSize $0
SectionEnd

; Settings and lesson progress are in $LOCALAPPDATA\zerogui, and stay there.
Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "${SHORTCUT}"
  !insertmacro RemoveFileType ".zerogui" "scenario"
  !insertmacro RemoveFileType ".lesson" "lesson"
  ${RefreshShellIcons}
  DeleteRegKey HKCU "${APPS_ENTRY}"
SectionEnd
