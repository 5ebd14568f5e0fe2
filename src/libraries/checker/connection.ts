// A synchronous line to the checker that can have several questions under way. The stock one waits
// for each answer, so the checker and we would take turns on one core.
import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync, readSync, writeSync } from 'node:fs';
import type { Stream } from 'node:stream';
import type { SyncTransport } from 'typescript-7/sync/transport';

interface Answer {
  id: number;
  result?: unknown;
  error?: { message: string };
}

/** Node shows a pipe's descriptor only here, which TypeScript's own client relies on too. */
interface WithHandle {
  _handle?: { fd?: number; setBlocking?: (isBlocking: boolean) => void };
}

function blockingDescriptor(pipe: Stream | null): number | undefined {
  const handle = (pipe as WithHandle | null)?._handle;
  if (handle?.fd === undefined || handle.fd < 0 || !handle.setBlocking) return undefined;
  handle.setBlocking(true);
  return handle.fd;
}

const HEADER_END = '\r\n\r\n';

/** It speaks JSON-RPC, in which the checker answers each question as soon as it can. */
export class Connection implements SyncTransport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  private lastId = 0;
  private isAskingAhead = false;
  /** The ids of the questions that were asked ahead, by their text. */
  private readonly ahead = new Map<string, number>();
  private readonly answers = new Map<number, Answer>();
  private readonly chunk = Buffer.allocUnsafe(1 << 16);
  private unread = Buffer.alloc(0);

  private constructor(
    private readonly child: ChildProcess,
    private readonly input: number,
    private readonly output: number,
  ) {}

  /** Undefined where pipes cannot be read synchronously, as on Windows. */
  static open(executable: string, cwd: string): Connection | undefined {
    if (process.platform === 'win32') return undefined;
    const casing = `--useCaseSensitiveFileNames=${!existsSync(executable.toUpperCase())}`;
    const child = spawn(executable, ['--api', '--async', '--cwd', cwd, casing], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    // The stock client, which is tried next, reports a checker that does not start.
    child.on('error', () => undefined);
    // Killing a child that has no process can signal our whole process group.
    if (child.pid === undefined) return undefined;
    const [input, output] = [child.stdin, child.stdout].map(blockingDescriptor);
    if (input !== undefined && output !== undefined) return new Connection(child, input, output);
    child.kill();
    return undefined;
  }

  /** Sends what `ask` asks, and gives it empty answers. The same questions later get the real ones. */
  askAhead(ask: () => void): void {
    this.isAskingAhead = true;
    try {
      ask();
    } finally {
      this.isAskingAhead = false;
    }
  }

  requestSync(method: string, payload: string | undefined): string {
    if (!this.isAskingAhead) return JSON.stringify(this.resultOf(method, payload) ?? null);
    const question = `${method} ${payload}`;
    if (!this.ahead.has(question)) this.ahead.set(question, this.send(method, payload));
    return '';
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const result = this.resultOf(method, Buffer.from(payload).toString()) as {
      data?: string;
    } | null;
    // The client reads from the start of the array's buffer, which must not be Node's shared pool.
    return new Uint8Array(Buffer.from(result?.data ?? '', 'base64'));
  }

  close(): void {
    this.child.stdin?.destroy();
    this.child.stdout?.destroy();
    this.child.kill();
    this.child.unref();
  }

  private resultOf(method: string, payload: string | undefined): unknown {
    const question = `${method} ${payload}`;
    const id = this.ahead.get(question) ?? this.send(method, payload);
    this.ahead.delete(question);
    while (!this.answers.has(id)) {
      const answer = this.receive();
      this.answers.set(answer.id, answer);
    }
    const { result, error } = this.answers.get(id) ?? {};
    this.answers.delete(id);
    if (error) throw new Error(error.message);
    return result;
  }

  private send(method: string, payload: string | undefined): number {
    const id = ++this.lastId;
    const params = payload && payload !== 'null' ? `,"params":${payload}` : '';
    const body = `{"jsonrpc":"2.0","id":${id},"method":${JSON.stringify(method)}${params}}`;
    const bytes = Buffer.from(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`);
    for (let sent = 0; sent < bytes.length;) sent += writeSync(this.input, bytes, sent);
    return id;
  }

  private receive(): Answer {
    while (!this.unread.includes(HEADER_END)) this.readUntil(this.unread.length + 1);
    const start = this.unread.indexOf(HEADER_END) + HEADER_END.length;
    const length = /content-length: *(\d+)/i.exec(this.unread.toString('latin1', 0, start))?.[1];
    if (length === undefined)
      throw new Error('the type checker gave an answer that cannot be read');
    const end = start + Number(length);
    this.readUntil(end);
    const text = this.unread.toString('utf8', start, end);
    this.unread = this.unread.subarray(end);
    return JSON.parse(text) as Answer;
  }

  private readUntil(length: number): void {
    if (this.unread.length >= length) return;
    const parts = [this.unread];
    for (let held = this.unread.length; held < length;) {
      const count = readSync(this.output, this.chunk);
      if (count === 0) throw new Error('the type checker stopped unexpectedly');
      parts.push(Buffer.from(this.chunk.subarray(0, count)));
      held += count;
    }
    this.unread = Buffer.concat(parts);
  }
}
