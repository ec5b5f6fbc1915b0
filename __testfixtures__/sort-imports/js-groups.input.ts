import { near } from './near';
import type { Far } from '../../far';
import index from '.';
import path from 'path';
import { test } from 'node:test';
import scoped from '@scope/pkg';
import vue from 'vue';
import internal from '#internal';
import home from '~/home';
import up from '..';

run();
