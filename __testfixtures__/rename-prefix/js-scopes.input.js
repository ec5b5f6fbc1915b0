function is_even(n, is_strict = false) {
  const issue = { is_strict, is_even: n.is_even, text: 'is_even' };
  is_even: while (is_strict) break is_even; // is_even
  return class { is_strict = is_strict; [is_even]() {} };
}
({ is_even = 1 } = is_global);
