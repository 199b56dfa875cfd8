"""What the Info.plist of zerogui.app tells macOS, beyond its name, icon and version."""

from release.project import IDENTIFIER

_OLDEST = "14.0"  # the macOS that the pinned wheels of PySide6 ask for
_KINDS = {"zerogui": ("scenario", "Editor"), "lesson": ("lesson", "Viewer")}  # by suffix

INFO = {
    "LSMinimumSystemVersion": _OLDEST,
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": f"{IDENTIFIER}.{kind}",
            "UTTypeDescription": f"zerogui {kind}",
            "UTTypeConformsTo": ["public.json"],
            "UTTypeTagSpecification": {"public.filename-extension": [suffix]},
        }
        for suffix, (kind, _) in _KINDS.items()
    ],
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": f"zerogui {kind}",
            "CFBundleTypeRole": role,
            "CFBundleTypeIconFile": "zerogui.icns",
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [f"{IDENTIFIER}.{kind}"],
        }
        for kind, role in _KINDS.values()
    ],
}
