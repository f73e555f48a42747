import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fenced } from '../src/fence';

test('a hover is a block of code', () => { assert.equal(fenced('f * g : 2 -> 2'), '```plaintext\nf * g : 2 -> 2\n```'); });

test('no text closes its own block', () => { assert.equal(fenced('````\n<b>'), '`````plaintext\n````\n<b>\n`````'); });
