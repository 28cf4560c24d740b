// Run Node with the given arguments, and kill it when our standard input closes. The system
// closes that pipe however foodhub ends, so no install or build outlives it.
import { spawn } from 'node:child_process';

const child = spawn(process.execPath, process.argv.slice(2), {
	stdio: ['ignore', 'inherit', 'inherit']
});
child.on('exit', (status, signal) => {
	if (signal) console.error(`Stopped by ${signal}`);
	process.exit(status ?? 1);
});
process.stdin.on('close', () => child.kill('SIGKILL')).resume();
