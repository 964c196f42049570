// The module for Node.
import { libraryOn } from './library.js';
import { startInNode } from './node/start.js';

export const { load, fit, exportAs } = libraryOn(startInNode);
