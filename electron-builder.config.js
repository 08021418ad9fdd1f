// Signing and notarisation happen when their credentials are in the environment: see docs/installing.md.
import manifest from './package.json' with { type: 'json' };

const command = (file) => [{ from: `packaging/${file}`, to: `bin/${file}` }];
const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name, TICKSTONE_RELEASE_FEED: feed } = process.env;
const repository = name ? `${server}/${name}` : undefined;
const signedForMac = Boolean(process.env.CSC_LINK || process.env.CSC_NAME);

const filesFor = (platform) => [
  'out',
  // As a set of its own, or electron-builder would leave out the extension API's `.d.ts` files.
  { from: 'resources', to: 'resources' },
  'docs',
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
  appId: manifest.desktopName.replace(/\.desktop$/, ''),
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'packaging' },
  // With no feed, the app never looks for updates.
  publish: feed ? { provider: 'generic', url: feed } : null,
  // A deb must name a home page. The Help menu's links lead to the repository.
  extraMetadata: { homepage: repository ?? 'https://tickstone.invalid', ...(repository && { repository }) },
  // better-sqlite3 ships builds for Node-API, which Electron loads as they are.
  npmRebuild: false,
  // What other programs open, and what a project's thread loads: ES modules in a worker are not known to load from an archive.
  asarUnpack: [
    'out/main/*worker.mjs',
    'out/main/chunks/**',
    'node_modules/**',
    'resources/**',
    'docs/**',
    '*.md',
  ],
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
    // Updates come as a zip.
    target: ['dmg', ...(feed ? ['zip'] : [])].map((target) => ({ target, arch: ['arm64', 'x64'] })),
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
    syncDesktopName: true,
    icon: 'resources/icons',
    category: 'Graphics',
    maintainer: 'Tickstone',
    extraResources: command('tickstone'),
  },
  // Its desktop entry would otherwise always turn the sandbox off.
  appImage: { executableArgs: [] },
  deb: { fpm: ['packaging/tickstone=/usr/bin/tickstone'] },
};
