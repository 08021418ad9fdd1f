// Given to Node's --import, this has a process print its peak memory in megabytes as it ends.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => console.log(process.resourceUsage().maxRSS / 1024));
