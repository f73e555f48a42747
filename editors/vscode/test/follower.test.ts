import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { TestContext } from 'node:test';
import { Follower } from '../src/panel/follower';

function setUp(context: TestContext) {
  context.mock.timers.enable({ apis: ['setTimeout'] });
  const requests: { signal: AbortSignal; answer: (answer: string) => void }[] = [];
  const shown: string[] = [];
  const follower = new Follower<string>(signal => new Promise(answer => requests.push({ signal, answer })), text => shown.push(text), 30);
  const wait = () => { context.mock.timers.tick(30); };
  const answer = async (request: number, text: string) => {
    requests[request]?.answer(text);
    await new Promise(setImmediate);
  };
  return { follower, requests, shown, wait, answer };
}

test('a burst of changes makes one request', context => {
  const { follower, requests, wait } = setUp(context);
  follower.restart();
  follower.refresh();
  follower.restart();
  wait();
  wait();
  assert.equal(requests.length, 1);
});

test('a late answer about an earlier place is cancelled and dropped', async context => {
  const { follower, requests, shown, wait, answer } = setUp(context);
  follower.restart();
  wait();
  follower.restart();
  wait();
  await answer(1, 'refuted');
  await answer(0, 'proved');
  assert.deepEqual(shown, ['refuted']);
  assert.deepEqual(requests.map(({ signal }) => signal.aborted), [true, false]);
});

test('news during a request lets it finish, and then asks once more', async context => {
  const { follower, requests, shown, wait, answer } = setUp(context);
  follower.restart();
  wait();
  follower.refresh();
  wait();
  assert.equal(requests.length, 1);
  await answer(0, 'pending');
  wait();
  await answer(1, 'proved');
  wait();
  assert.deepEqual(shown, ['pending', 'proved']);
  assert.equal(requests.length, 2);
});

test('a closed panel is shown nothing', async context => {
  const { follower, shown, wait, answer } = setUp(context);
  follower.restart();
  wait();
  follower.dispose();
  await answer(0, 'proved');
  assert.deepEqual(shown, []);
});
