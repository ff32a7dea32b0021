import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from './scratch.ts';

// Debian's own servers, each started for one test on a port of 127.0.0.1.

const PGBOUNCER = '/usr/sbin/pgbouncer';
const VERSIONS = '/usr/lib/postgresql';
export const HAS_SERVERS = existsSync(PGBOUNCER) && existsSync(VERSIONS);

const binary = (name) => join(VERSIONS, readdirSync(VERSIONS).sort().at(-1), 'bin', name);
const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres']));

/** Neither server runs as root. */
function workplace() {
  const cwd = scratchFolder();
  const owner = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (owner.uid) chownSync(cwd, owner.uid, owner.gid);
  return { cwd, ...owner };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function serve(command, args, place, readyLine) {
  const child = spawn(command, args, { ...place, env: { LC_ALL: 'C' } });
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill('SIGQUIT');
    await closed;
  });
  await expect.poll(() => log).toContain(readyLine);
}

/** A server that takes only TLS and the password `secret`, with a certificate of its own making. */
export async function selfSignedPostgres() {
  const [place, port] = [workplace(), await freePort()];
  const run = (command, line) => execFileSync(command, line.split(' '), { ...place, stdio: 'ignore' });
  writeFileSync(join(place.cwd, 'password'), 'secret');
  run(binary('initdb'), '-D data -U postgres -A scram-sha-256 --pwfile password --no-sync');
  for (const name of ['data/server', 'other'])
    run('openssl', `req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout ${name}.key -out ${name}.crt`);
  chmodSync(join(place.cwd, 'data/server.key'), 0o600);
  writeFileSync(join(place.cwd, 'data/pg_hba.conf'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n');
  const options = ['-D', 'data', '-l', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
  await serve(binary('postgres'), options, place, 'ready to accept');
  return {
    url: `postgres://postgres:secret@127.0.0.1:${port}/postgres`,
    certificate: join(place.cwd, 'data/server.crt'),
    otherCertificate: join(place.cwd, 'other.crt'),
  };
}

/** PgBouncer in front of a database, with its default settings but for the mode. */
export async function pgBouncer(url, mode) {
  const [place, port, { hostname, port: behind, pathname, username }] = [workplace(), await freePort(), new URL(url)];
  writeFileSync(join(place.cwd, 'users'), `"${username}" "secret"\n`);
  const settings = `[databases]\nbot = host=${hostname} port=${behind} dbname=${pathname.slice(1)}
[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =
auth_type = md5\nauth_file = users\npool_mode = ${mode}\n`;
  writeFileSync(join(place.cwd, 'pgbouncer.ini'), settings);
  await serve(PGBOUNCER, ['pgbouncer.ini'], place, 'process up');
  return `postgres://${username}:secret@127.0.0.1:${port}/bot`;
}

/** A relay whose open connections can be made to go silent, as in a failover. New ones work. */
export async function relayTo(url) {
  const { hostname, port } = new URL(url);
  const sockets = [];
  const relay = createServer((near) => {
    const far = connect(Number(port), hostname);
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})));
    near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: Object.assign(new URL(url), { hostname: '127.0.0.1', port: relay.address().port }).href,
    silence() {
      for (const socket of sockets) socket.unpipe();
    },
  };
}
