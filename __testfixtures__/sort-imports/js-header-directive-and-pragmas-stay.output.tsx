#!/usr/bin/env node
// Copyright, over
// two lines.
'use client';
/** @jsxImportSource preact */
import mm from 'mm';
// eslint-disable-next-line import/no-unresolved
import z from 'z';
