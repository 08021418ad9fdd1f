// Signing and notarisation happen when their credentials are in the environment: see docs/installing.md.
const command = (name) => [{ from: `packaging/${name}`, to: `bin/${name}` }];
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
const signedForMac = Boolean(process.env.CSC_LINK || process.env.CSC_NAME);

const filesFor = (platform) => [
  'out',
  // As a set of its own, or electron-builder would leave out the extension API's `.d.ts` files.
  { from: 'resources', to: 'resources' },
  'LICENSE',
  'THIRD-PARTY-NOTICES.md',
  '!**/node_modules/node-{bin-darwin-*,darwin-*,linux-*,win-*,addon-api}{,/**}',
  '!**/node_modules/better-sqlite3/{deps,src}{,/**}',
  '!**/node_modules/**/{bench,benchmark,doc,sample}{,/**}',
  '!**/node_modules/**/*.map',
  `!**/better-sqlite3/prebuilds/!(${platform}-*)`,
];

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.tickstone.Tickstone',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'packaging' },
  publish: null,
  // A deb must name a home page.
  extraMetadata: { homepage: repository ? `${server}/${repository}` : 'https://tickstone.invalid' },
  // better-sqlite3 ships builds for Node-API, which Electron loads as they are.
  npmRebuild: false,
  // What a project's thread loads: ES modules in a worker are not known to load from an archive.
  asarUnpack: ['out/main/worker.mjs', 'out/main/chunks/**', 'node_modules/**', 'resources/**'],
  fileAssociations: { ext: 'tickstone', name: 'Tickstone project', mimeType: 'application/x-tickstone' },
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },

  win: { target: 'nsis', files: filesFor('win32'), extraResources: command('tickstone.cmd') },
  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    files: filesFor('darwin'),
    category: 'public.app-category.graphics-design',
    extraResources: command('tickstone'),
    // Apple silicon runs nothing unsigned, and the hardened runtime refuses libraries that are signed by no team.
    identity: signedForMac ? undefined : '-',
    hardenedRuntime: signedForMac,
  },
  linux: {
    target: ['AppImage', 'deb', 'tar.gz'],
    files: filesFor('linux'),
    executableName: 'tickstone-desktop',
    icon: 'resources/icons',
    category: 'Graphics',
    maintainer: 'Tickstone',
    extraResources: command('tickstone'),
  },
  deb: { fpm: ['packaging/tickstone=/usr/bin/tickstone'] },
};
