// @vitest-environment happy-dom
import { describeImitatedDom } from './imitatedDom';

describeImitatedDom();
