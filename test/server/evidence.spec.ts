import { generateKeyPairSync, verify } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readEvidenceFile } from '@rollbook/back-office';
import { scratchFolder } from '@test/cli';
import { names } from '@test/office';
import { openServer } from '@test/server';

const IG = { family: 'CDX.NA.IG', series: 42 };
const date = '2024-04-02';
const LEVEL = { figure: 'level', keys: { benchmark: 'grade', date } };

async function serverWithLevel(settings = {}) {
  const server = await openServer(settings);
  await server.issue(
    { type: 'RollSeries', ...IG, date: '2024-03-20', constituents: names('Name', 125) },
    { type: 'RecordQuote', ...IG, tenor: '5Y', date, spreadBp: 52 },
    { type: 'RecordFixing', name: 'USD.SWAP.5Y', date, value: 4 },
    {
      type: 'DefineBenchmark',
      benchmark: 'grade',
      method: 'excess-return',
      family: IG.family,
      tenor: '5Y',
      baseDate: date,
    },
    { type: 'PublishLevels', benchmark: 'grade', through: date },
  );
  return { server, consumer: await server.signIn('consumer-1'), auditor: await server.signIn('auditor-1') };
}

it('signs the level file, the head, a verification and evidence, all to be checked with its public key', async () => {
  const signingKey = join(scratchFolder(), 'signing.pem');
  writeFileSync(signingKey, generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }));
  const { server, consumer, auditor } = await serverWithLevel({ signingKey });
  const publicKey = await (await consumer.request('/v1/public-key')).text();
  const isSigned = (content, value) => verify(null, Buffer.from(content), publicKey, Buffer.from(value, 'base64'));

  const head = await consumer.client.head();
  expect(isSigned(`rollbook head ${head.position} ${head.hash}\n`, head.signature.value)).toBe(true);
  expect(await auditor.client.verify()).toMatchObject({ head: head.hash, signature: head.signature });

  const response = await consumer.request(`/v1/level-file?date=${date}`);
  const [csv, signature] = [await response.text(), response.headers.get('rollbook-signature')];
  expect(csv).toMatch(new RegExp(`^grade,${date},100.*,${head.hash}$`, 'm'));
  expect([isSigned(csv, signature), isSigned(csv.replace(',100', ',101'), signature)]).toEqual([true, false]);
  expect((await consumer.client.levelFile({ date })).signature.value).toBe(signature);

  for (const format of ['json', 'html']) {
    const file = readEvidenceFile(Buffer.from(await auditor.client.evidenceFile(LEVEL, format)));
    expect([file.format, isSigned(file.body, file.signature.value)]).toEqual([format, true]);
  }
  expect(await auditor.client.evidence(LEVEL)).toEqual(await server.api.evidence(LEVEL));
});

it('gives them unsigned where it has no key, and does not start with a bad one', async () => {
  const { consumer } = await serverWithLevel();
  expect((await consumer.client.head()).signature).toBeNull();
  expect((await consumer.request(`/v1/level-file?date=${date}`)).headers.has('rollbook-signature')).toBe(false);
  expect((await consumer.get('/v1/public-key')).body).toMatchObject({ status: 404, code: 'not-signed' });
  await expect(openServer({ signingKey: __filename })).rejects.toMatchObject({ code: 'invalid-key' });
});

it('reads a form as it was typed, and leads through the log by Link', async () => {
  const { auditor } = await serverWithLevel();
  const { fields } = await auditor.client.interpret({ command: 'BookTrade', fields: { notional: '10m' } });
  expect(fields).toEqual({ notional: '10000000' });
  const positions = [];
  for (let path = '/v1/log?type=TokenIssued&limit=1'; path;) {
    const { body, headers } = await auditor.get(path);
    positions.push(...body.rows.map(({ position }) => position));
    path = /^<(.*)>; rel="next"$/.exec(headers.link)?.[1];
  }
  const { position } = await auditor.client.head();
  expect(positions).toEqual([position, position - 1]);
});
