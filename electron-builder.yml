appId: app.offcut.desktop
productName: Offcut
artifactName: Offcut-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources/icons
icon: resources/icons/icon.png
extraMetadata:
  main: dist/electron.js
  author: Offcut
publish: null
# better-sqlite3 ships a Node-API binary for each system, so nothing is compiled.
npmRebuild: false
files:
  - dist/**
  - LICENSE
  - '!dist/{.stamps,types}/**'
  - '!**/better-sqlite3/{deps,src}/**'
  # Only the command line needs a Node of its own; Electron is one.
  - '!**/node_modules/{node,node-*}/**'
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.graphics-design
linux:
  target: AppImage
  category: Graphics
  executableName: offcut
