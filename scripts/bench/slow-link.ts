import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

const BYTES_PER_MS = 1_600_000 / 8 / 1000;
const ROUND_TRIP_MS = 150;
const PACKET_BYTES = 1460;

export interface SlowLink {
  readonly url: string;
  /** How many bytes have reached the browser, headers included. */
  received(): number;
  close(): void;
}

/**
 * A proxy on loopback that gives all connections together 1.6 Mbit/s, and each answer 150 ms.
 * Unlike DevTools' throttling, it cannot miss what a worker or a frame fetches.
 */
export async function slowLink(target: string): Promise<SlowLink> {
  const url = new URL(target);
  const upstream = { host: url.hostname, port: Number(url.port || 80) };
  const queues = new Map<Socket, { readyAt: number; data: Buffer }[]>();
  let received = 0;
  let credit = 0;
  let lastTick = performance.now();

  // Connections take turns, a packet each, as they would on a real link.
  const clock = setInterval(() => {
    const now = performance.now();
    credit += (now - lastTick) * BYTES_PER_MS;
    lastTick = now;
    while (credit > 0) {
      const turn = [...queues].find(([, [next]]) => next && next.readyAt <= now);
      const packet = turn?.[1].shift();
      if (!turn || !packet) return void (credit = 0);
      const [client, queue] = turn;
      client.write(packet.data);
      received += packet.data.length;
      credit -= packet.data.length;
      queues.delete(client);
      queues.set(client, queue);
    }
  }, 2);

  const server = createServer((client) => {
    const origin = connect(upstream);
    const queue: { readyAt: number; data: Buffer }[] = [];
    queues.set(client.setNoDelay(), queue);
    client.pipe(origin);
    origin.on("error", () => client.destroy());
    origin.on("data", (data: Buffer) => {
      const readyAt = performance.now() + ROUND_TRIP_MS;
      for (let start = 0; start < data.length; start += PACKET_BYTES) {
        queue.push({ readyAt, data: data.subarray(start, start + PACKET_BYTES) });
      }
    });
    client.on("error", () => {}).on("close", () => (queues.delete(client), origin.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url: url.href,
    received: () => received,
    close() {
      clearInterval(clock);
      for (const client of queues.keys()) client.destroy();
      server.close();
    },
  };
}
