import { expect, test } from 'vitest';
import { Course } from '../../src/tutor/course.js';

test('a lesson resumes after its answers, which earn no score, and stops at one that is wrong', () => {
  const course = new Course();
  const session = course.resume(0, ['', 'C3']);
  expect([session.current.number, session.score]).toEqual([3, '0 of 0 questions right at the first try']);
  expect(course.resume(0, ['', 'C3'])).toBe(session);
  expect(course.resume(0, ['', 'C1', '']).current.number).toBe(2);
});
