export default {
  roots: ['tests/unit'],
  testEnvironment: 'jsdom',
  setupFiles: ['jest-canvas-mock'],
  // The source names its imports as they will be once compiled.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transformIgnorePatterns: ['/node_modules/(?!bidi-js|character-entities-html4)'],
  transform: { '\\.[jt]s$': '<rootDir>/tests/unit/support/translate.cjs' },
};
