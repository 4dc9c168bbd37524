export { parse as default } from '@quahog/compat/shell-quote';
