export * from '@quahog/lint';
