export * from '@rangecast/adaptive';
export * from '@rangecast/compact';
export * from '@rangecast/core';
export * from '@rangecast/geometry';
export * from '@rangecast/hotspot';
export * from '@rangecast/spline';
