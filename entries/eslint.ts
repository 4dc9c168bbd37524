export { default } from '@quahog/lint/eslint';
