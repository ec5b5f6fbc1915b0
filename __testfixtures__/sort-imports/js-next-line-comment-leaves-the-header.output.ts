// Copyright.
import mm from 'mm';
// @ts-ignore
import z from 'z';
