export { quote as default } from '@quahog/compat/shell-quote';
