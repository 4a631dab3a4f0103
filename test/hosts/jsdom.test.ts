// @vitest-environment jsdom
import { describeImitatedDom } from './imitatedDom';

describeImitatedDom();
