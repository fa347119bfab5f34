import { same } from './assert.js';

/** Checks the upper levels of a bitmap, which begins with the words for `count` bits. */
export function checkBitmap(words, count) {
  same((words[count >> 5] >> count) & 1, 1, 'the spare bit');
  for (let start = 0; count >= 32; start += count) {
    count = (count >> 5) + 1;
    const isWrong = (word, at) => ((words[start + count + (at >> 5)] >> at) & 1) !== +(word !== 0);
    same(words.subarray(start, start + count).findIndex(isWrong), -1, 'a word whose bit is wrong');
  }
}
