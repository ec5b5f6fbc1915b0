#!/usr/bin/env node
// Copyright, over
// two lines.
'use client';
/** @jsxImportSource preact */
// eslint-disable-next-line import/no-unresolved
import z from 'z';
import mm from 'mm';
