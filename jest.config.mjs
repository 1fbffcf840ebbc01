export default {
  roots: ['tests/unit'],
  testEnvironment: 'jsdom',
  setupFiles: ['jest-canvas-mock'],
  // The source names its imports as they will be once compiled.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transformIgnorePatterns: ['/node_modules/(?!bidi-js|character-entities-html4)'],
  // Types are checked by tsc, so this only translates.
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: {
          allowJs: true,
          isolatedModules: true,
          module: 'CommonJS',
          target: 'ES2022',
          esModuleInterop: true,
          declaration: false,
          declarationDir: null,
          rootDir: '.',
        },
      },
    ],
  },
};
