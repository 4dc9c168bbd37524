export * from '@quahog/compat/glib';
