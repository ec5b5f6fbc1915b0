// Copyright.
// @ts-ignore
import z from 'z';
import mm from 'mm';
