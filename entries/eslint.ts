export { default } from '@quahog/eslint';
