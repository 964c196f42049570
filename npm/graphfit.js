#!/usr/bin/env node
import { startInNode } from './node/start.js';

const { calls } = await startInNode();
process.exitCode = calls.command(process.argv.slice(2));
