export * from '@quahog/compat/shescape-testing';
