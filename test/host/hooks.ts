import { failOnErrors } from '../messages';
import { takeMessages } from './editor';

failOnErrors(takeMessages);
