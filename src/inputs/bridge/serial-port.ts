import { promisify } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { SerialPort } from 'serialport';
import type { OpenPort } from './port.js';
import { BAUD_RATE } from './protocol.js';

/** Opens `path` afresh each time, so that a udev link is followed to wherever it now points. */
export function serialPortOpener(path: string): OpenPort {
  if (!isMainThread) throw new Error('serialport aborts the process inside a worker thread');

  return async (listener) => {
    const port = new SerialPort({ path, baudRate: BAUD_RATE, autoOpen: false });
    await promisify(port.open.bind(port))();

    const closed = new Promise<void>((resolve) => {
      const onEnd = (): void => {
        // A port that is still open after an error has yet to be closed.
        if (!port.isOpen) resolve();
        listener.onLost();
      };
      port.on('close', onEnd).on('error', onEnd);
    });
    port.on('data', (bytes: Buffer) => {
      listener.onData(bytes);
    });

    return {
      write: (text) =>
        new Promise((resolve, reject) => {
          port.write(text, (error) => {
            if (error) reject(error);
            else resolve();
          });
        }),
      close() {
        if (port.isOpen) port.close();
        return closed;
      },
    };
  };
}
