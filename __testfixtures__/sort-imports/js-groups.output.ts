import { test } from 'node:test';
import path from 'path';

import scoped from '@scope/pkg';
import vue from 'vue';

import internal from '#internal';
import home from '~/home';

import type { Far } from '../../far';
import up from '..';

import { near } from './near';
import index from '.';

run();
