#!/usr/bin/env node
import nodeModule from 'node:module';

// Node 22 and later can keep compiled code between runs. That must be switched on before the program loads.
(nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();

void import('./main').then(({ main }) => main(process.argv.slice(2)));
