export * from '@quahog/compat/shescape-stateless';
