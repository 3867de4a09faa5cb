export {
  html, render, createContext, useState, useReducer, useEffect, useLayoutEffect, useRef, useMemo, useContext,
} from '../_static/htm/3.1.1/preact/standalone.module.js';
