export * from '@quahog/compat/shescape';
