function isEven(n, isStrict = false) {
  const issue = { is_strict: isStrict, is_even: n.is_even, text: 'is_even' };
  is_even: while (isStrict) break is_even; // is_even
  return class { is_strict = isStrict; [isEven]() {} };
}
({ is_even: isEven = 1 } = is_global);
