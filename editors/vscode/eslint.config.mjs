import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// The test runner awaits its own tests.
const testRunner = { from: 'package', package: 'node:test', name: 'test' };

export default defineConfig({
  files: ['**/*.ts'],
  extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
  languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
  rules: {
    '@typescript-eslint/no-floating-promises': ['error', { allowForKnownSafeCalls: [testRunner] }],
    '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    '@typescript-eslint/switch-exhaustiveness-check': 'error',
    'eqeqeq': 'error',
    'no-nested-ternary': 'error',
  },
});
